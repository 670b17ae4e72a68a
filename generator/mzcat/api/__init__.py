"""The jobs that the command and the Python API share. `mzcat` exports them."""
