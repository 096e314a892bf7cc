"""Jupyter's conformance tests for kernels. .ci/jupyter runs them."""

import jupyter_kernel_test


class SequentKernelTests(jupyter_kernel_test.KernelTests):
    kernel_name = "sequent"
    language_name = "sql"
    file_extension = ".sql"

    code_hello_world = "\\echo hello, world"
    code_generate_error = "select * from nowhere;"
    code_execute_result = [
        {"code": "select 1 + 1.5 as sum;", "result": " sum  numeric  not null\n exactly one row"},
        {"code": "select now() as moment;", "mime": "text/html"},
    ]
    code_display_data = [{"code": "select 1; select 2;", "mime": "application/vnd.sequent.results+json"}]
    completion_samples = [{"text": "select jsonb_typeo", "matches": {"jsonb_typeof"}}]
    complete_code_samples = ["select 1;", "\\dt"]
    incomplete_code_samples = ["select 'open", "create table t (", "select 1"]
    code_inspect_sample = "select * from pg_class"
    code_history_pattern = "select 1 + 1*"
    supported_history_operations = ("tail", "range", "search")
