import { wsHttpBinding } from 'wcf-workshop';
import { proveMonoLibrary } from './mono-library.ts';

proveMonoLibrary('wsHttp', () => wsHttpBinding());
