"""Finds and reads the YAML files of projects and rulesets."""
