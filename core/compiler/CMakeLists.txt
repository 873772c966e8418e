edip_add_library(compiler
    SOURCES
        Compilation.cpp Compilation.h
        Compiler.h
        Finishing.cpp
        SingleLine.cpp SingleLine.h
        assets/Asset.cpp assets/Asset.h
        assets/AssetCache.cpp assets/AssetCache.h
        assets/AssetImporter.cpp assets/AssetImporter.h
        assets/BitmapOptions.h
        assets/BitmapPreparation.cpp assets/BitmapPreparation.h
        assets/ColourReduction.cpp assets/ColourReduction.h
        assets/ErrorDiffusion.cpp assets/ErrorDiffusion.h
        assets/ImportLog.cpp assets/ImportLog.h
        assets/LookAhead.cpp assets/LookAhead.h
        assets/Parallel.cpp assets/Parallel.h
        assets/RescuedFiles.cpp assets/RescuedFiles.h
        assets/Restyling.cpp assets/Restyling.h
        assets/RoundingBounds.cpp assets/RoundingBounds.h
        assets/fonts/ClusterGlyphs.cpp
        assets/fonts/DefinedFont.h
        assets/fonts/FontChoice.cpp assets/fonts/FontChoice.h
        assets/fonts/FontImporter.cpp assets/fonts/FontImporter.h
        assets/fonts/FontLegend.cpp assets/fonts/FontLegend.h
        assets/fonts/GlyphMaker.cpp assets/fonts/GlyphMaker.h
        assets/fonts/Repertoire.cpp assets/fonts/Repertoire.h
        assets/fonts/RepertoireMaking.cpp assets/fonts/RepertoireMaking.h
        assets/fonts/StockTypefaces.cpp assets/fonts/StockTypefaces.h
        assets/fonts/WinFont.cpp assets/fonts/WinFont.h
        checks/CheckMemory.cpp checks/CheckMemory.h
        checks/CheckedFont.cpp checks/CheckedFont.h
        checks/CheckedProject.h
        checks/CommandChecks.cpp
        checks/Extents.cpp checks/Extents.h
        checks/GlyphChecks.cpp checks/GlyphChecks.h
        checks/LayoutChecks.cpp
        checks/LeftRunningCheck.cpp
        checks/ProjectFacts.cpp checks/ProjectFacts.h
        checks/RoleChecks.cpp
        checks/RunChecks.cpp
        checks/ScreenChecks.cpp checks/ScreenChecks.h
        checks/TextChecks.cpp
        checks/TouchChecks.cpp checks/TouchChecks.h
        evaluation/CommandAssembler.cpp evaluation/CommandAssembler.h
        evaluation/Definitions.h
        evaluation/DirectiveArguments.cpp evaluation/DirectiveArguments.h
        evaluation/Evaluator.cpp evaluation/Evaluator.h
        evaluation/Functions.cpp evaluation/Functions.h
        evaluation/Symbols.cpp evaluation/Symbols.h
        evaluation/TextEvaluation.cpp
        evaluation/ValueLines.cpp evaluation/ValueLines.h
        flow/KnownSettings.cpp flow/KnownSettings.h
        flow/LastingObjects.cpp flow/LastingObjects.h
        flow/MacroWalker.cpp flow/MacroWalker.h
        flow/Routes.cpp flow/Routes.h
        image/ImageBuilder.cpp image/ImageBuilder.h
        image/MacroExport.cpp image/MacroExport.h
        image/Passages.cpp image/Passages.h
        looks/Drawings.cpp looks/Drawings.h
        looks/DrawnExtents.cpp
        looks/Recolouring.cpp looks/Recolouring.h
        looks/StateGroups.cpp looks/StateGroups.h
        looks/TextFitting.cpp looks/TextFitting.h
        looks/Variants.cpp
        panel/BannerCover.cpp
        panel/Expansion.cpp
        panel/FitMark.cpp
        panel/FocusReports.cpp panel/FocusReports.h
        panel/Panel.cpp panel/Panel.h
        looks/PanelSource.cpp looks/PanelSource.h
        panel/PanelSurvey.cpp panel/PanelSurvey.h
        panel/ReadOutCheck.cpp
        panel/ScreenStates.cpp
        panel/ScreenSurvey.cpp
        parts/OwnNumbers.cpp parts/OwnNumbers.h
        parts/PartDefinition.cpp parts/PartDefinition.h
        parts/Placer.cpp parts/Placer.h
        report/Diagnostic.cpp report/Diagnostic.h
        report/Reporter.cpp report/Reporter.h
        report/SourceIndex.cpp report/SourceIndex.h
        report/SourceMap.cpp report/SourceMap.h
        report/Suggestion.cpp report/Suggestion.h
        sources/EncodingCheck.cpp sources/EncodingCheck.h
        sources/FileLocator.cpp sources/FileLocator.h
        sources/FileSystem.cpp sources/FileSystem.h
        sources/ParseCache.cpp sources/ParseCache.h
        sources/RememberedFiles.cpp sources/RememberedFiles.h
        sources/SourceFiles.cpp sources/SourceFiles.h
        sources/StockLibrary.cpp sources/StockLibrary.h
        text/CharacterCodes.cpp text/CharacterCodes.h
        text/Clusters.cpp text/Clusters.h
        text/CodeChoice.cpp text/CodeChoice.h
        text/Paragraph.cpp text/Paragraph.h
        text/ProjectShaping.cpp text/ProjectShaping.h
        text/Shaper.cpp text/Shaper.h
        text/TextSample.h
        text/TextSurvey.cpp text/TextSurvey.h
        widgets/ChartWidget.cpp
        widgets/ControlWidgets.cpp
        widgets/Icons.cpp widgets/Icons.h
        widgets/Keyboard.cpp
        widgets/Keypad.cpp
        widgets/ListWidget.cpp
        widgets/Lowering.cpp widgets/Lowering.h
        widgets/PopupWidgets.cpp
        widgets/WidgetKinds.h
        widgets/WidgetKit.cpp widgets/WidgetKit.h
        widgets/WidgetLanguages.cpp widgets/WidgetLanguages.h
        widgets/WidgetWriter.cpp widgets/WidgetWriter.h
        widgets/Widgets.h
        widgets/Words.cpp widgets/Words.h
    LINKS edip_language edip_stock)

edip_link_c_library(edip_compiler fribidi fribidi.h fribidi)
