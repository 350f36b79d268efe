export const names = ['Ada', 'Alan'];
