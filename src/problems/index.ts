export { formatProblem, isProblem, messageOf, type Problem, ProblemError, problemOf, type Warn } from './problem.js';
export { SourceText } from './source-text.js';
export { didYouMean } from './suggestion.js';
