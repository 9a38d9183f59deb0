"""The `settlement-workbook` command, and the lecturers' variants of exercises.

The launcher lives outside `geolib` so that it still starts, and can say what is wrong, when another
package has taken that name.
"""
