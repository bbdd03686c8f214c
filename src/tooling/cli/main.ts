import { createProgram } from './program';
import { runProgram } from './run';

runProgram(createProgram());
