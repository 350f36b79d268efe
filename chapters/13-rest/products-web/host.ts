// Chapter 11's host, which has the web endpoint already.
export * from '../../11-crud-services/products/host.ts';
