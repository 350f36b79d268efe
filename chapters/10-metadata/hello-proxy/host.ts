// The service is chapter 3's, unchanged.
export * from '../../03-data-contracts/hello-customer/host.ts';
