#pragma once

#include "ui/render/report/report.h"

namespace crclab {

enum class ReportFormat { Pdf, Odt, Html, Latex };

inline constexpr Keywords<ReportFormat, 4> reportExtensions{{{{"pdf", ReportFormat::Pdf},
                                                              {"odt", ReportFormat::Odt},
                                                              {"html", ReportFormat::Html},
                                                              {"tex", ReportFormat::Latex}}}};

QString nameOf(ReportFormat format);

QByteArray writeReport(const Report& report, ReportFormat format, const Progress& progress = {});
/// For a program that cannot paste HTML. A table's cells have tabs between them.
QString plainTextOf(const Report& report);

/// The pages must be painted and destroyed on the thread that made them.
std::vector<PrintedPage> pagesOf(const Report& report, const Progress& progress = {});
QByteArray writeOpenDocument(const Report& report);
QByteArray writeLatex(const Report& report);

}  // namespace crclab
