export const namespace = 'http://kestrel.example/charging';

// TODO: the contracts of the posts, the signs and the app.
