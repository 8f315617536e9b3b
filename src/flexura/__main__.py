"""``python -m flexura`` is the `flexura` command."""

from flexura.cli import main

raise SystemExit(main())
