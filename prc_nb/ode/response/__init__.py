"""The limit cycle, its adjoint, finite responses and isochrons."""
