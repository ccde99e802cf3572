"""The benchmark jobs as other programs solve them. Units are kN and m unless stated."""
