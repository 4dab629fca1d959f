"""Tests that alter the code in memory must not meet, or fill, the user's cache."""

import os

os.environ["EXGEN_CACHE"] = "off"
