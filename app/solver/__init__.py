"""The method, its trees and the cube. Nothing here reads or writes anything."""
