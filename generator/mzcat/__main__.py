from mzcat.cli.app import main

main()
