"""Readers of integer programs: typed as on a blackboard, or in the LP and MPS formats."""
