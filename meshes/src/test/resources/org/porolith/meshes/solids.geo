// Gmsh 4.8 made the meshes of solids from this, with -3 -order 2 and -setnumber for the two constants.
// A sheared block of volume 6.
DefineConstant[bricks = 0, incomplete = 0];
Point(1) = {0, 0, 0, 9}; Point(2) = {1, 0, 0, 9}; Point(3) = {1.25, 2, 0, 9}; Point(4) = {0.25, 2, 0, 9};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1}; Transfinite Curve{1:4} = 2; Transfinite Surface{1};
If (bricks)
  Recombine Surface{1}; Extrude {0.5, 0, 3} {Surface{1}; Layers{2}; Recombine;}
Else
  Extrude {0.5, 0, 3} {Surface{1}; Layers{1};}
EndIf
Physical Surface("base") = {1}; Physical Volume("block") = {1};
Mesh.SecondOrderIncomplete = incomplete;
