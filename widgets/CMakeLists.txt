edip_add_library(widgets
    SOURCES
        FusionStyle.cpp FusionStyle.h
        Icons.cpp Icons.h
        Layouts.cpp Layouts.h
        Messages.cpp Messages.h
        Modules.h
        PictureView.cpp PictureView.h
        Thumbnails.cpp Thumbnails.h
        ToolWidgets.cpp ToolWidgets.h
    LINKS edip_formats Qt6::Widgets)
set_target_properties(edip_widgets PROPERTIES AUTOMOC ON)
