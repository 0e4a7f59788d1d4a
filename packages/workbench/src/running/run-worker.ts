import { runProgram } from "./run-program.ts";
import { serve } from "./serve.ts";

serve(runProgram);
