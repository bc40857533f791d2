// Gmsh 4.8 made groups-*.msh from this, with -2 -order 2 -format msh22 or msh41, and with -bin.
// Two unit squares side by side: quadrilaterals, then triangles that run clockwise.
Point(1) = {0, 0, 0, 2}; Point(2) = {1, 0, 0, 2}; Point(3) = {2, 0, 0, 2};
Point(4) = {2, 1, 0, 2}; Point(5) = {1, 1, 0, 2}; Point(6) = {0, 1, 0, 2};
Line(1) = {1, 2}; Line(2) = {3, 2}; Line(3) = {3, 4}; Line(4) = {4, 5}; Line(5) = {5, 6}; Line(6) = {6, 1}; Line(7) = {2, 5};
Curve Loop(1) = {1, 7, 5, 6}; Plane Surface(1) = {1}; Transfinite Surface{1}; Recombine Surface{1};
Curve Loop(2) = {7, -4, -3, 2}; Plane Surface(2) = {2};
Physical Point("pin", 3) = {1};
Physical Curve("drained", 3) = {1, 2}; Physical Curve("fixed", 1) = {1, 6}; Physical Curve("seam", 9) = {-7};
Physical Curve(12) = {3};
Physical Surface("left part", 3) = {1}; Physical Surface("rock", 1) = {1, 2};
Mesh.FirstNodeTag = 5001;
