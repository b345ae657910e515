#!/bin/bash
# Optimizes a project on a Slurm cluster:  sbatch ridgeline.sbatch PROJECT RESULT.ridge [more flags]
# Submit the same line again, or let Slurm requeue it, and it goes on where it was.
#SBATCH --job-name=ridgeline
#SBATCH --ntasks=64
#SBATCH --time=08:00:00
#SBATCH --requeue
#SBATCH --signal=TERM@120
set -euo pipefail

project=$1
result=$2
shift 2

# batchSize is an option of the method `auto`. It is part of the run, so keep --ntasks when you resume.
srun --mpi=pmix ridgeline-cli optimize "$project" --mpi --output "$result" --resume \
    --method auto --option batchSize="$SLURM_NTASKS" "$@"
