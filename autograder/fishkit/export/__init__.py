"""Grades and pages in the forms that other systems take."""
