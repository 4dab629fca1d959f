"""Every test runs in one process and with no cache, unless it asks otherwise."""

import os

# Tests that alter the code in memory must not meet, or fill, the user's cache.
os.environ["EXGEN_CACHE"] = "off"
# The tests already run side by side, so workers and threads would only slow them down.
os.environ["EXGEN_JOBS"] = "1"
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
