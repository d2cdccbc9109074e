#pragma once

#include <QLabel>
#include <QToolButton>

#include <functional>
#include <vector>

namespace crclab {

/// A suggestion of what the user may have meant, which one click applies.
struct Offer {
    QString text;
    std::function<void()> take;
};

/// A hint and a button for each offer, on a few lines. If they do not fit, one button lists the offers in a
/// menu. The row is hidden while there are no offers.
class OfferRow : public QWidget {
public:
    OfferRow();

    void setOffers(std::vector<Offer> offers, const QString& hint);

private:
    void arrange();
    /// Lays the widgets out with wrapping, and returns the number of lines.
    int place(const std::vector<QWidget*>& widgets);

    std::vector<Offer> offers_;
    QLabel* hint_;
    QToolButton* chooser_;
    std::vector<QToolButton*> buttons_;  ///< kept for reuse, since a click on one changes the offers
};

}  // namespace crclab
