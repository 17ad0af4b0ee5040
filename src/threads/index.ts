export { answerJobs, type Pending, Thread } from './thread.js';
