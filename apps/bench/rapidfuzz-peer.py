"""Native RapidFuzz, as a peer in the benchmarks.

It reads one job as a line of JSON and answers with the scores. Each later line gives the
milliseconds of a turn, and it answers with the median milliseconds that the job took in that turn.
"""

import json
import statistics
import sys
import time

from rapidfuzz import distance, fuzz, process

SCORERS = {
    "levenshtein": distance.Levenshtein.distance,
    "damerauLevenshtein": distance.DamerauLevenshtein.distance,
    "jaroWinkler": distance.JaroWinkler.similarity,
    "ratio": fuzz.ratio,
    "partialRatio": fuzz.partial_ratio,
    "tokenSetRatio": fuzz.token_set_ratio,
    "weightedRatio": fuzz.WRatio,
}

job = json.loads(sys.stdin.buffer.readline())
left, right, scorer = job["left"], job["right"], SCORERS[job["scorer"]]

# Each call loops in C++, on one thread, so that Python's own slowness is not timed.
work = {
    "pairs": lambda: process.cpdist(left, right, scorer=scorer, workers=1),
    "scorePairs": lambda: process.cpdist(left, right, scorer=scorer, workers=1),
    "scoreMatrix": lambda: process.cdist(left, right, scorer=scorer, workers=1).ravel(),
    "bestMatch": lambda: [process.extractOne(query, right, scorer=scorer)[1] for query in left],
}[job["call"]]

full_marks = 100 if job["scorer"].lower().endswith("ratio") else 1
print(json.dumps([float(score) / full_marks for score in work()]), flush=True)

for line in sys.stdin.buffer:
    end = time.perf_counter() + float(line) / 1000
    times = []
    while not times or time.perf_counter() < end:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    print(statistics.median(times) * 1000, flush=True)
