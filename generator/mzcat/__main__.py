from mzcat.cli import main

main()
