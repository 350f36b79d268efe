import { randomUUID } from 'node:crypto';

/** The application's own model. No client ever sees it. */
export interface Account {
  id: string;
  displayName: string;
  contacts: string[];
  creditLimit: number;
}

const accounts = new Map<string, Account>();

export function openAccount(details: Omit<Account, 'id'>): Account {
  const account = { ...details, id: randomUUID() };
  accounts.set(account.id, account);
  console.log(`The service opened an account for ${account.displayName}.`);
  return account;
}
