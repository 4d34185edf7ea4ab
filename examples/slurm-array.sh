#!/bin/sh
#SBATCH --array=1-4
aimsgb batch examples/jobs.csv -o cells --shard "$SLURM_ARRAY_TASK_ID/4"
