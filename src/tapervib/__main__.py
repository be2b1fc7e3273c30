"""`python -m tapervib` is the command line."""

from .cli import main

raise SystemExit(main())
