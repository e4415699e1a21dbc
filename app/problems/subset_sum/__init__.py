"""Subset sum by the method of Kolpakov and Posypkin. Nothing here reads or writes anything."""
