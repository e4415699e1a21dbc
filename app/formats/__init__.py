"""Readers of instances and writers of trees."""
