"""Prints the expected values that tests/suite/ credits to public packages.

pip install -r benches/requirements.txt
python benches/references.py [pycba] [structuralcodes] [opensees]
"""

import importlib
import sys

PEERS = {
    "pycba": "peers.pycba_truck",
    "structuralcodes": "peers.structuralcodes_sections",
    "opensees": "peers.opensees",
}

if __name__ == "__main__":
    for peer in sys.argv[1:] or PEERS:
        for name, value in importlib.import_module(PEERS[peer]).references().items():
            print(f"{peer}: {name}: {value:.7g}")
