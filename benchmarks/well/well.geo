// A quarter of a block of rock round the foot of a vertical well, in m. Synthetic.
// gmsh -3 well.geo -o well.msh
SetFactory("OpenCASCADE");
radius = 0.1;
Box(1) = {0, 0, 0, 10, 10, 10};
Cylinder(2) = {0, 0, 7, 0, 0, 4, radius};
BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};

e = 1e-3;
wall() = Surface In BoundingBox{-e, -e, 7 - e, radius + e, radius + e, 10 + e};
Physical Volume("rock") = {3};
Physical Surface("wall") = {wall()};
Physical Surface("x_min") = Surface In BoundingBox{-e, -e, -e, e, 10 + e, 10 + e};
Physical Surface("y_min") = Surface In BoundingBox{-e, -e, -e, 10 + e, e, 10 + e};
Physical Surface("z_min") = Surface In BoundingBox{-e, -e, -e, 10 + e, 10 + e, e};
Physical Surface("x_max") = Surface In BoundingBox{10 - e, -e, -e, 10 + e, 10 + e, 10 + e};
Physical Surface("y_max") = Surface In BoundingBox{-e, 10 - e, -e, 10 + e, 10 + e, 10 + e};
Physical Surface("z_max") = Surface In BoundingBox{-e, -e, 10 - e, 10 + e, 10 + e, 10 + e};

// Cells grow with the distance from the well, from 2 cm to over a metre.
Field[1] = MathEval;
Field[1].F = "0.002 + 0.19 * Max(0.1, Sqrt(x^2 + y^2 + Max(0, 7 - z)^2))";
Background Field = 1;
Mesh.CharacteristicLengthExtendFromBoundary = 0;
Mesh.ElementOrder = 2;
Mesh.RandomSeed = 1;
