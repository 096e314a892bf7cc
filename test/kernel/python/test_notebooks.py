"""Runs notebooks through nbclient, and has `sequent replay` compare what the kernel stored. .ci/jupyter runs this."""

import subprocess
import tempfile
import unittest
from pathlib import Path

import nbformat
from nbclient import NotebookClient

ROOT = Path(__file__).resolve().parents[3]
RESULTS = "application/vnd.sequent.results+json"


def sequent(*args: object) -> None:
    subprocess.run(["node", ROOT / "dist/sequent.cjs", *args], check=True)


def results(notebook: nbformat.NotebookNode) -> list[list[str]]:
    """The commands whose results each cell holds."""
    return [
        [result["command"] for output in cell.outputs for result in output.get("data", {}).get(RESULTS, {}).get("results", [])]
        for cell in notebook.cells
        if cell.cell_type == "code"
    ]


class NotebookTests(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def run_notebook(self, path: Path) -> None:
        notebook = nbformat.read(path, as_version=4)
        nbformat.validate(notebook)
        stored = results(notebook)
        self.assertTrue(all(stored))
        NotebookClient(notebook, timeout=120, resources={"metadata": {"path": path.parent}}).execute()
        nbformat.validate(notebook)
        self.assertEqual(results(notebook), stored)
        copy = self.folder / f"executed-{path.name}"
        nbformat.write(notebook, copy)
        sequent("replay", "--quiet", copy)

    def test_schema_example(self) -> None:
        self.run_notebook(ROOT / "fixtures/notebooks/library.ipynb")

    def test_type_rules_example(self) -> None:
        self.run_notebook(ROOT / "fixtures/notebooks/type-rules.ipynb")

    def test_generated_document(self) -> None:
        sequent("doc", ROOT / "fixtures/shop.sql", "-o", self.folder / "shop.ipynb")
        self.run_notebook(self.folder / "shop.ipynb")
