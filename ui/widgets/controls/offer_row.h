#pragma once

#include <QLabel>
#include <QToolButton>

#include <functional>
#include <vector>

namespace crclab {

/// Something that the user may have meant, one click away.
struct Offer {
    QString text;
    std::function<void()> take;
};

/// A hint and a button for each offer, on a few lines. Where the window has no room for those, one button
/// has them in its menu. It is hidden while there are none.
class OfferRow : public QWidget {
public:
    OfferRow();

    void setOffers(std::vector<Offer> offers, const QString& hint);

private:
    void arrange();
    /// Returns the number of lines.
    int place(const std::vector<QWidget*>& widgets);

    std::vector<Offer> offers_;
    QLabel* hint_;
    QToolButton* chooser_;
    std::vector<QToolButton*> buttons_;  ///< kept for reuse, since a click on one changes the offers
};

}  // namespace crclab
