"""Gives the job to sqlglot: its tables as a schema, then each query qualified and annotated with types."""

import json
import logging
import sys

import sqlglot
from sqlglot import exp
from sqlglot.optimizer.annotate_types import annotate_types
from sqlglot.optimizer.qualify import qualify
from sqlglot.schema import MappingSchema


def read_schema(statements: list[str]) -> MappingSchema:
    schema = MappingSchema(dialect="postgres")
    for sql in statements:
        try:
            tree = sqlglot.parse_one(sql, dialect="postgres")
            if isinstance(tree, exp.Create) and tree.kind == "TABLE" and isinstance(tree.this, exp.Schema):
                columns = {c.this.sql("postgres"): c.kind for c in tree.this.expressions if isinstance(c, exp.ColumnDef)}
                schema.add_table(exp.Table(this=tree.this.this.this), columns)
        except sqlglot.errors.SqlglotError:
            continue
    return schema


def is_accepted(sql: str, schema: MappingSchema) -> bool:
    try:
        tree = qualify(sqlglot.parse_one(sql, dialect="postgres"), schema=schema, dialect="postgres")
        annotate_types(tree, schema=schema, dialect="postgres")
    except sqlglot.errors.SqlglotError:
        return False
    return True


def main() -> None:
    logging.disable(logging.WARNING)
    with open(sys.argv[1], encoding="utf-8") as file:
        job = json.load(file)
    schema = read_schema(job["schema"])
    accepted = sum(is_accepted(sql, schema) for sql in job["queries"])
    print(f"accepted {accepted} of {len(job['queries'])}")


main()
