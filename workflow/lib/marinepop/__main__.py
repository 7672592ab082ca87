import sys

from marinepop.cli import main

sys.exit(main())
