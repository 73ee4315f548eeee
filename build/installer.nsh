; Offers Nestwright under "Open with" for drawings, and leaves the default programs as they are.
!macro offerToOpen ENDING DESCRIPTION
  WriteRegStr SHELL_CONTEXT "Software\Classes\Nestwright.${ENDING}" "" "${DESCRIPTION}"
  WriteRegStr SHELL_CONTEXT "Software\Classes\Nestwright.${ENDING}\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  WriteRegStr SHELL_CONTEXT "Software\Classes\.${ENDING}\OpenWithProgids" "Nestwright.${ENDING}" ""
!macroend

!macro withdrawOffer ENDING
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.${ENDING}\OpenWithProgids" "Nestwright.${ENDING}"
  DeleteRegKey SHELL_CONTEXT "Software\Classes\Nestwright.${ENDING}"
!macroend

!macro customInstall
  !insertmacro offerToOpen "dxf" "DXF drawing"
  !insertmacro offerToOpen "dwg" "DWG drawing"
  !insertmacro offerToOpen "svg" "SVG drawing"
!macroend

!macro customUnInstall
  !insertmacro withdrawOffer "dxf"
  !insertmacro withdrawOffer "dwg"
  !insertmacro withdrawOffer "svg"
!macroend
