export const namespace = 'http://kestrel.example/charging';

// TODO: IPortal, its fault, and IBills.
