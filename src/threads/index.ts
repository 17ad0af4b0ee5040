export { answerJobs, Thread } from './thread.js';
