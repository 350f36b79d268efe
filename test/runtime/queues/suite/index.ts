import { describe } from 'vitest';
import { crashTests } from './crashes.ts';
import { deliveryTests } from './delivery.ts';
import { failureTests } from './failures.ts';
import { transactionTests } from './transactions.ts';

/** What netMsmqBinding must do on every store. `broker` gives the broker's URL, or undefined for SQLite. */
export function queueSuite(broker: () => string | undefined): void {
  describe('delivery', () => deliveryTests(broker));
  describe('failures', () => failureTests(broker));
  describe('transactions', () => transactionTests(broker));
  describe('kill -9', () => crashTests(broker));
}
