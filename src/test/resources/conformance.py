"""Samples in Java for jupyter_kernel_test, which checks every message against Jupyter's schemas."""

import unittest

import jupyter_kernel_test


class ArgandKernel(jupyter_kernel_test.KernelTests):
    kernel_name = "argand"
    language_name = "Java"
    file_extension = ".jshell"
    code_hello_world = 'System.out.println("hello, world");'
    code_stderr = 'System.err.println("oops");'
    completion_samples = ({"text": "Math.hypo", "matches": {"hypot("}},)
    complete_code_samples = ("1 + 1", "int twice(int n) { return 2 * n; }")
    incomplete_code_samples = ("int twice(int n) {",)
    code_generate_error = 'throw new IllegalStateException("on purpose");'
    code_execute_result = ({"code": "6 * 7", "result": "42"}, {"code": "1 + 2 + 3", "result": "6"})
    code_display_data = ({"code": "display(argand.Palette.FIRE);", "mime": "image/png"},)
    code_history_pattern = "6 ? 7*"
    supported_history_operations = ("tail", "range", "search")
    code_inspect_sample = "argand.Complex.of"


if __name__ == "__main__":
    unittest.main()
