"""A repair shop in SimPy, as a Ridgeline `command` model.

Usage: repair_shop.py CREW REPAIR_HOURS SEED
"""

import json
import random
import sys
from collections.abc import Generator

import simpy  # type: ignore[import]

MACHINES = 12
HOURS_TO_FAILURE = 40.0
HOURS = 10_000.0


def machines_down(crew: int, repair_hours: float, seed: int) -> float:
    """The mean number of machines that wait for a repair or are in one."""
    environment = simpy.Environment()
    repairers = simpy.Resource(environment, crew)
    working_hours = 0.0

    def machine(stream: random.Random) -> Generator[simpy.Event, None, None]:
        nonlocal working_hours
        while True:
            hours = stream.expovariate(1 / HOURS_TO_FAILURE)
            working_hours += min(hours, HOURS - environment.now)
            yield environment.timeout(hours)
            with repairers.request() as turn:
                yield turn
                yield environment.timeout(stream.expovariate(1 / repair_hours))

    # A stream for each machine, so that two designs meet the same failures.
    for number in range(MACHINES):
        environment.process(machine(random.Random(seed * MACHINES + number)))
    environment.run(until=HOURS)
    return MACHINES - working_hours / HOURS


if __name__ == "__main__":
    down = machines_down(int(sys.argv[1]), float(sys.argv[2]), int(sys.argv[3]))
    print(json.dumps({"machinesDown": down}))
