export const namespace = 'http://kestrel.example/charging';

// TODO: the types, the faults and IKiosk.
