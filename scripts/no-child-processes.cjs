// Stands in for node:child_process in the command's file. Commander loads it, slowly, for a feature that we do not use.
