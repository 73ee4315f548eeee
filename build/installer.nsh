; Offers Nestwright under "Open with" for DXF files, and leaves the default program as it is.
!macro customInstall
  WriteRegStr SHELL_CONTEXT "Software\Classes\Nestwright.dxf" "" "DXF drawing"
  WriteRegStr SHELL_CONTEXT "Software\Classes\Nestwright.dxf\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  WriteRegStr SHELL_CONTEXT "Software\Classes\.dxf\OpenWithProgids" "Nestwright.dxf" ""
!macroend

!macro customUnInstall
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.dxf\OpenWithProgids" "Nestwright.dxf"
  DeleteRegKey SHELL_CONTEXT "Software\Classes\Nestwright.dxf"
!macroend
