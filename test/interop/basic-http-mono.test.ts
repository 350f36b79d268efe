import { basicHttpBinding } from 'wcf-workshop';
import { proveMonoLibrary } from './mono-library.ts';

proveMonoLibrary('basicHttp', () => basicHttpBinding());
