import { serveBrowserJobs } from './serveBrowserJobs';

serveBrowserJobs(self as unknown as MessagePort);
