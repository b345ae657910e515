#!/bin/bash
# Optimizes a project on a Slurm cluster:  sbatch ridgeline.sbatch PROJECT RESULT.ridge [more flags]
# Two minutes before its time is up the job saves its work and is requeued. It then goes on where it was, as it does
# when you submit the same line again.
#SBATCH --job-name=ridgeline
#SBATCH --ntasks=64
#SBATCH --time=08:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --signal=TERM@120
set -euo pipefail

project=$1
result=$2
shift 2

method=auto
flags=(--method auto)
previous=
for word in "$@"; do
    if [[ $previous == --method || $word == --method=* ]]; then
        method=${word#--method=}
        flags=()
    fi
    previous=$word
done
# batchSize is part of the run, so keep --ntasks when you resume.
if [[ $method == auto ]]; then
    flags+=(--option batchSize="$SLURM_NTASKS")
fi

stopped=75
status=0
srun --mpi=pmix ridgeline-cli optimize "$project" --mpi --output "$result" --resume --stopped-status "$stopped" \
    "${flags[@]}" "$@" || status=$?

# Only srun's tasks get the warning signal. scancel ends this script too, so a cancelled job is not requeued. The limit
# is for a batch of replications that is longer than the job's time, and would never end.
if ((status == stopped && ${SLURM_RESTART_COUNT:-0} < 100)); then
    scontrol requeue "$SLURM_JOB_ID"
fi
exit "$status"
